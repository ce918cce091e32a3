"""Rolled shapes, by the figures that their tables print."""

import math
from dataclasses import dataclass

from .cloud import Cloud


@dataclass(frozen=True)
class Rolled:
    """With the web or the long leg upright."""

    area: float
    inertia_x: float
    inertia_y: float

    def on_its_side(self) -> "Rolled":
        return Rolled(self.area, self.inertia_y, self.inertia_x)

    def at(self, x: float, y: float) -> Cloud:
        """Four points with this centroid, and the shape's area and inertias. An angle's product of inertia is lost."""
        across, up = math.sqrt(self.inertia_y / self.area), math.sqrt(self.inertia_x / self.area)
        return Cloud([((x + dx, y + dy, 0), self.area / 4) for dx in (-across, across) for dy in (-up, up)])


# AISC Shapes Database v15.0, in inches.
W8X31 = Rolled(9.13, 110, 37.1)
W14X38 = Rolled(11.2, 385, 26.7)
W18X76 = Rolled(22.3, 1330, 152)
L3X3X1_4 = Rolled(1.44, 1.23, 1.23)

# The same, in millimetres.
W200X46_1 = Rolled(5890, 45.8e6, 15.4e6)
S310X47_3 = Rolled(6010, 90.3e6, 3.88e6)
L76X76X6_4 = Rolled(929, 0.512e6, 0.512e6)
L152X102X12_7 = Rolled(3060, 7.20e6, 2.59e6)

# The Steel Construction Institute and ArcelorMittal, in millimetres.
UB457X191X67 = Rolled(8550, 294e6, 14.5e6)
UPE240 = Rolled(3850, 36.0e6, 3.11e6)
