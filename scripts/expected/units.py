"""Units, as multiples of m, kg and s. Each is exact by definition."""

MM = 1e-3
IN = 0.0254
FT = 12 * IN
GRAVITY = 9.80665
KN = 1e3
LB = 0.45359237 * GRAVITY
KIP = 1000 * LB
MPA = 1e6
KSI = KIP / IN**2
