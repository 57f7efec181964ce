"""Localises an archive that is too large for one machine, a partition at a time.

Run it with `python docs/examples/dask_archive.py "archive/*.csv" "out/part-*.csv"`, with Dask installed. For a real
cluster, give `Client` its scheduler's address.
"""

import sys

import dask.dataframe
from dask.distributed import Client, LocalCluster

from annex5i18n import Formatter
from annex5i18n.integrations.pandas import format_frame

COLUMNS = {"altitude_ft": ("altitude", "ft"), "speed_kt": ("ground_speed", "kt")}


def localise(source, target):
    formatter = Formatter("ru")
    # As text, identifiers keep their zeros and numbers all their digits.
    archive = dask.dataframe.read_csv(source, dtype="string")

    def localised(partition):
        return format_frame(formatter, partition, COLUMNS)

    result = archive.map_partitions(localised, meta=localised(archive.head(0)))
    return result.to_csv(target, index=False, sep=";")


if __name__ == "__main__":
    with LocalCluster(n_workers=2, host="127.0.0.1", dashboard_address=None) as cluster, Client(cluster):
        print(*localise(*sys.argv[1:]), sep="\n")
