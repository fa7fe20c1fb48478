from .base import Command

COMMANDS: list[Command] = []
EXAMPLES: list[Command] = []
