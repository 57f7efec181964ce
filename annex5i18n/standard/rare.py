"""The other simple units of Annex 5 Table C-1 and ASTM E621 Appendix X1.

Columns: code | name | plural, if irregular | factor and unit. A unit has its exact definition where that
reproduces the printed figure to the last digit, and otherwise the printed figure.
"""

from __future__ import annotations

TABLE_C1 = """
    abampere          | abampere | | 10 A
    abcoulomb         | abcoulomb | | 10 C
    abfarad           | abfarad | | 1e9 F
    abhenry           | abhenry | abhenries | 1e-9 H
    abmho             | abmho | | 1e9 S
    abohm             | abohm | | 1e-9 Ω
    abvolt            | abvolt | | 1e-8 V
    acre_survey       | acre (U.S. survey) | | 43560 ft_survey²
    are               | are | | 100 m²
    atm_technical     | atmosphere (technical) | | 1 kgf/cm²
    barrel            | barrel (petroleum) | | 42 gal_us
    Btu_mean          | British thermal unit (mean) | | 1055.87 J
    Btu_th            | British thermal unit (thermochemical) | | 1 cal_th·lb·°F/(g·K)
    Btu_39F           | British thermal unit (39°F) | | 1059.67 J
    Btu_59F           | British thermal unit (59°F) | | 1054.80 J
    Btu_60F           | British thermal unit (60°F) | | 1054.68 J
    calibre           | calibre (inch) | | 1 in
    cal_it            | calorie (International Table) | | 4.1868 J
    cal_mean          | calorie (mean) | | 4.19002 J
    cal_th            | calorie (thermochemical) | | 4.184 J
    cal_15C           | calorie (15°C) | | 4.18580 J
    cal_20C           | calorie (20°C) | | 4.18190 J
    cmHg              | centimetre of mercury (0°C) | centimetres of mercury (0°C) | 10 mmHg
    cm_water          | centimetre of water (4°C) | centimetres of water (4°C) | 98.0638 Pa
    cP                | centipoise | centipoise | 0.01 poise
    cSt               | centistokes | centistokes | 0.01 stokes
    circular_mil      | circular mil | | pi/4 mil²
    clo               | clo | clo | 0.2003712 K·m²/W
    cup               | cup | | 1/16 gal_us
    Ci                | curie | | 3.7e10 Bq
    day_sidereal      | day (sidereal) | | 86164.09 s
    dyn               | dyne | | 1e-5 N
    eV                | electronvolt | | 1.60219e-19 J
    emu_capacitance   | EMU of capacitance | EMU of capacitance | 1 abfarad
    emu_current       | EMU of current | EMU of current | 1 abampere
    emu_potential     | EMU of electric potential | EMU of electric potential | 1 abvolt
    emu_inductance    | EMU of inductance | EMU of inductance | 1 abhenry
    emu_resistance    | EMU of resistance | EMU of resistance | 1 abohm
    erg               | erg | | 1e-7 J
    esu_capacitance   | ESU of capacitance | ESU of capacitance | 1 statfarad
    esu_current       | ESU of current | ESU of current | 0.1/299792458 A
    esu_potential     | ESU of electric potential | ESU of electric potential | 1 statvolt
    esu_inductance    | ESU of inductance | ESU of inductance | 1 stathenry
    esu_resistance    | ESU of resistance | ESU of resistance | 1 statohm
    faraday_carbon    | faraday (based on carbon-12) | | 96487.0 C
    faraday_chemical  | faraday (chemical) | | 96495.7 C
    faraday_physical  | faraday (physical) | | 96521.9 C
    fathom            | fathom | | 6 ft
    fermi             | fermi | | 1 fm
    ft_survey         | foot (U.S. survey) | feet (U.S. survey) | 1200/3937 m
    ft_water          | foot of water (39.2°F) | feet of water (39.2°F) | 2988.98 Pa
    gn                | free fall (standard) | | 9.80665 m/s²
    footcandle        | footcandle | | 1 lm/ft²
    footlambert       | footlambert | | 1/pi cd/ft²
    galileo           | gal (acceleration) | | 1 cm/s²
    gal_canada        | gallon (Canadian liquid) | | 4.54609 L
    gal_us_dry        | gallon (U.S. dry) | | 268.8025 in³
    gamma             | gamma | | 1 nT
    gauss             | gauss | gauss | 1e-4 T
    gilbert           | gilbert | | 2.5/pi A
    grad              | grad | | 0.9 °
    gf                | gram-force | grams-force | 0.001 kgf
    ha                | hectare | | 1 hm²
    hp_electric       | horsepower (electric) | horsepower (electric) | 746 W
    hp_metric         | horsepower (metric) | horsepower (metric) | 75 kgf·m/s
    hp_water          | horsepower (water) | horsepower (water) | 746.043 W
    hp_uk             | horsepower (U.K.) | horsepower (U.K.) | 1 hp
    hour_sidereal     | hour (sidereal) | | 1/24 day_sidereal
    cwt_long          | hundredweight (long) | | 112 lb
    cwt_short         | hundredweight (short) | | 100 lb
    inHg_32F          | inch of mercury (32°F) | inches of mercury (32°F) | 3386.38 Pa
    inHg_60F          | inch of mercury (60°F) | inches of mercury (60°F) | 3376.85 Pa
    in_water_39F      | inch of water (39.2°F) | inches of water (39.2°F) | 249.082 Pa
    in_water_60F      | inch of water (60°F) | inches of water (60°F) | 248.84 Pa
    kcal_it           | kilocalorie (International Table) | | 1000 cal_it
    kcal_mean         | kilocalorie (mean) | | 1000 cal_mean
    kcal_th           | kilocalorie (thermochemical) | | 1000 cal_th
    kilopond          | kilopond | | 1 kgf
    kip               | kip | | 1000 lbf
    ksi               | kip per square inch | kips per square inch | 1 kip/in²
    lambert           | lambert | | 1/pi cd/cm²
    langley           | langley | | 1 cal_th/cm²
    light_year        | light year | | 9.46055e15 m
    Mx                | maxwell | | 1e-8 Wb
    mho               | mho | | 1 S
    microinch         | microinch | microinches | 1e-6 in
    micron            | micron | | 1 μm
    mil               | mil | | 0.001 in
    mi_survey         | mile (U.S. survey) | | 5280 ft_survey
    NM_uk             | mile (U.K. nautical) | | 6080 ft
    NM_us             | mile (U.S. nautical) | | 1 NM
    minute_sidereal   | minute (sidereal) | | 1/60 hour_sidereal
    Oe                | oersted | | 250/pi A/m
    oz                | ounce (avoirdupois) | | 1/16 lb
    oz_troy           | ounce (troy or apothecary) | | 480/7000 lb
    floz_uk           | ounce (U.K. fluid) | | 2.841307e-5 m³
    floz_us           | ounce (U.S. fluid) | | 1/128 gal_us
    ozf               | ounce-force | ounces-force | 1/16 lbf
    parsec            | parsec | | 149597870700*648000/pi m
    pennyweight       | pennyweight | | 1/20 oz_troy
    perm_0C           | perm (0°C) | | 5.72135e-11 kg/(Pa·s·m²)
    perm_23C          | perm (23°C) | | 5.74525e-11 kg/(Pa·s·m²)
    phot              | phot | | 1 lm/cm²
    pint_us_dry       | pint (U.S. dry) | | 1/8 gal_us_dry
    pint_us           | pint (U.S. liquid) | | 1/8 gal_us
    poise             | poise | poise | 0.1 Pa·s
    lb_troy           | pound (troy or apothecary) | | 12 oz_troy
    poundal           | poundal | | 1 lb·ft/s²
    quart_us_dry      | quart (U.S. dry) | | 1/4 gal_us_dry
    quart_us          | quart (U.S. liquid) | | 1/4 gal_us
    rad_dose          | rad (radiation dose absorbed) | | 0.01 Gy
    rem               | rem | | 0.01 Sv
    rhe               | rhe | | 10 1/(Pa·s)
    roentgen          | roentgen | | 2.58e-4 C/kg
    second_sidereal   | second (sidereal) | | 1/60 minute_sidereal
    statampere        | statampere | | 3.335640e-10 A
    statcoulomb       | statcoulomb | | 3.335640e-10 C
    statfarad         | statfarad | | 1e5/299792458/299792458 F
    stathenry         | stathenry | stathenries | 8.987554e11 H
    statmho           | statmho | | 1e5/299792458/299792458 S
    statohm           | statohm | | 8.987554e11 Ω
    statvolt          | statvolt | | 299.792458 V
    stere             | stere | | 1 m³
    stilb             | stilb | | 1 cd/cm²
    stokes            | stokes | stokes | 1 cm²/s
    therm             | therm | | 100000 Btu
    ton_assay         | ton (assay) | | 175/6 g
    ton_long          | ton (long) | | 2240 lb
    ton_tnt           | ton (nuclear equivalent of TNT) | | 1e9 cal_th
    ton_refrigeration | ton (refrigeration) | | 3516.800 W
    ton_register      | ton (register) | | 100 ft³
    ton_short         | ton (short) | | 2000 lb
    tonf              | ton-force (short) | tons-force (short) | 8896.444 N
    Torr              | torr | torr | 1 mmHg
    unit_pole         | unit pole | | 4e-8*pi Wb
    year_sidereal     | year (sidereal) | | 3.155815e7 s
    year_tropical     | year (tropical) | | 3.155693e7 s
"""

ASTM_X1 = """
    chain_survey      | chain (U.S. survey) | | 66 ft_survey
    board_foot        | board foot | board feet | 144 in³
"""

# Table C-1's other names for units defined above or among the common ones.
TABLE_NAMES = {
    "atmosphere (standard)": "atm",
    "British thermal unit (International Table)": "Btu",
    "Btu (International Table)": "Btu",
    "Btu (thermochemical)": "Btu_th",
    "cal (International Table)": "cal_it",
    "cal (thermochemical)": "cal_th",
    "calorie (kilogram, International Table)": "kcal_it",
    "calorie (kilogram, mean)": "kcal_mean",
    "calorie (kilogram, thermochemical)": "kcal_th",
    "day (mean solar)": "d",
    "degree (angle)": "°",
    "fluid ounce (U.S.)": "floz_us",
    "gal (U.K. liquid)": "gal_uk",
    "gal (U.S. liquid)": "gal_us",
    "gallon (U.K. liquid)": "gal_uk",
    "gallon (U.S. liquid)": "gal_us",
    "hour (mean solar)": "h",
    "knot (international)": "kt",
    "mile (international)": "mi",
    "mile (international nautical)": "NM",
    "mile (statute)": "mi",
    "millimetre of mercury (0°C)": "mmHg",
    "minute (angle)": "′",
    "minute (mean solar)": "min",
    "month (mean calendar)": "month",
    "oz (avoirdupois)": "oz",
    "second (angle)": "″",
    "ton (metric)": "t",
    "year (calendar)": "year",
}
