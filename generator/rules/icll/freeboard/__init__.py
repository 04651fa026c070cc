"""The minimum summer freeboard: Reg. 3, and Regs. 27 to 40."""
