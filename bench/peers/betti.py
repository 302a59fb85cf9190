"""Times one peer on a mask and prints {"seconds": ..., "betti": [...]}.

Usage: betti.py cripser|labelling MASK NX NY NZ RUNS, where MASK holds one byte a voxel, x fastest.
"""

import json
import statistics
import sys
import time
from collections.abc import Callable

import numpy as np

Method = Callable[[np.ndarray], list[int]]

# Repeating a run longer than this would not change its ratio enough to matter.
LONG_SECONDS = 5


def by_persistence() -> Method:
    """Under 6-adjacency: the bars alive when only the black voxels have entered."""
    import cripser

    def betti(mask: np.ndarray) -> list[int]:
        bars = cripser.computePH(np.where(mask, 0.0, 1.0), maxdim=2)
        alive = bars[(bars[:, 1] <= 0) & (bars[:, 2] > 0)]
        return [int((alive[:, 0] == degree).sum()) for degree in range(3)]

    return betti


def by_labelling() -> Method:
    """Under 26-adjacency: pieces and cavities by labelling, tunnels by Euler's formula."""
    import cc3d
    from skimage.measure import euler_number

    def betti(mask: np.ndarray) -> list[int]:
        _, pieces = cc3d.connected_components(mask, connectivity=26, return_N=True)
        _, whites = cc3d.connected_components(~np.pad(mask, 1), connectivity=6, return_N=True)
        cavities = whites - 1
        return [int(pieces), int(pieces + cavities - euler_number(mask, connectivity=3)), int(cavities)]

    return betti


def main(peer: str, path: str, nx: int, ny: int, nz: int, runs: int) -> None:
    method = {"cripser": by_persistence, "labelling": by_labelling}[peer]()
    mask = np.fromfile(path, np.uint8).reshape(nz, ny, nx) != 0
    times: list[float] = []
    while len(times) < runs and sum(times) < LONG_SECONDS:
        start = time.perf_counter()
        betti = method(mask)
        times.append(time.perf_counter() - start)
    print(json.dumps({"seconds": statistics.median(times), "betti": betti}))


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], *map(int, sys.argv[3:]))
