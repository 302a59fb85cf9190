"""Times CubicalRipser and prints {"seconds": ...}. Its bars go to FILE.bars, as doubles: degree, birth, death.

Usage: bars.py values|holes FILE NX NY NZ 6|26, where FILE holds doubles, x fastest. For holes they are a
mask, and SciPy's distance transform is timed too.
"""

import json
import sys
import time

import cripser
import numpy as np


def signed_distance(mask: np.ndarray) -> np.ndarray:
    from scipy.ndimage import distance_transform_edt

    inside = distance_transform_edt(np.pad(mask, 1))[1:-1, 1:-1, 1:-1]
    return distance_transform_edt(~mask) - inside


def main(work: str, path: str, nx: int, ny: int, nz: int, adjacency: int) -> None:
    values = np.fromfile(path).reshape(nz, ny, nx)
    start = time.perf_counter()
    if work == "holes":
        values = signed_distance(values != 0)
    bars = (cripser.computePH if adjacency == 6 else cripser.computePH_T)(values, maxdim=2)[:, :3]
    seconds = time.perf_counter() - start
    bars[bars[:, 2] > values.max(), 2] = np.inf
    keep = (bars[:, 1] < 0) & (bars[:, 2] > 0) if work == "holes" else bars[:, 1] < bars[:, 2]
    bars[keep].tofile(f"{path}.bars")
    print(json.dumps({"seconds": seconds}))


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], *map(int, sys.argv[3:]))
