"""Writes systems.tsv: positions in each known coordinate system, and where pyproj puts them in WGS 84."""
import pyproj
from pyproj import CRS, Transformer


def span(first, last):
    return list(range(first, last + 1))


CODES = [
    4326, 4979, 4258, 4269, 4283, 7844, 4171, 4167, 4619, 4674, 6668, 6706, 4277, 4299, 4300, 4314, 4230,
    *span(32601, 32660), *span(32701, 32760), *span(25828, 25838), *span(26901, 26923), *span(28348, 28358),
    *span(7846, 7859), *span(31977, 31985), *span(6707, 6709), *span(7791, 7793), 4082, 4083, *span(23028, 23035),
    27700, 29902, 29903, 2157, 28992, 31370, 3812, 2169, 2154, 3763, 27493, *span(31466, 31469), *span(5676, 5679),
    4647, 5650, 2056, 21781, *span(31254, 31259), 31287, 3416, *span(2176, 2180), 23700, 3035, 3034, 3003, 3004, 6875,
    7794, 2100, 3794, 3765, 3006, 3067, 3346, 3059, 3301, 3857, 900913, 2193, 3577, 5070, 3310, 5179, 5186, 3826, 3414]
# Known only from a .prj: feet, conics with one parallel or an origin on the equator, and further datums.
PRJ_ONLY = [2227, 2263, 3112, 3005, 3347, 6669, 2443, 4490, 4148, 3978, 6350, 8998]

seen = set()
with open("systems.tsv", "w") as out:
    out.write(f"# Written by make.py with pyproj {pyproj.__version__} and PROJ {pyproj.proj_version_str}.\n")
    out.write("# code, or .prj text; x; y; latitude; longitude\n")
    for code in CODES + PRJ_ONLY:
        crs = CRS(code)
        west, south, east, north = crs.area_of_use.bounds if crs.area_of_use else (-20, 30, 40, 60)
        east += 360 * (east < west)
        lon = (west + 0.6 * (east - west) + 180) % 360 - 180
        x, y = Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True).transform(lon, 0.55 * south + 0.45 * north)
        x, y = (round(value, 1 if crs.is_projected else 3) for value in (x, y))
        lon, lat = Transformer.from_crs(crs, 4326, always_xy=True).transform(x, y)
        kind = (crs.datum.name, crs.coordinate_operation and crs.coordinate_operation.method_name)
        forms = [] if code in PRJ_ONLY else [str(code)]
        if code in PRJ_ONLY or (kind not in seen and code not in (4979, 900913)):
            forms += [crs.to_wkt("WKT1_GDAL"), crs.to_wkt("WKT1_ESRI")]
        seen.add(kind)
        for form in forms:
            out.write(f"{form}\t{x}\t{y}\t{lat:.7f}\t{lon:.7f}\n")
