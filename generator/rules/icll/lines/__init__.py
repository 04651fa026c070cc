"""From the minimum to the lines assigned: Reg. 6, and Regs. 40 to 45."""
