from ..solvers.verdict import DOUBTS, ESTIMATE

__all__ = ["DOUBTS", "ESTIMATE"]
