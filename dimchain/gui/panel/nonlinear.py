from .session import Section, Session


def sections(session: Session) -> list[Section]:
    return []
