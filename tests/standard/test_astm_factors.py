"""ASTM E621 Appendix X1. A row is: one of a unit = so many of another."""

from decimal import Decimal
from fractions import Fraction

import pytest

from annex5i18n import convert

TABLE = """
km=0.621371=mi mi=1.609344=km chain_survey=20.1168=m m=1.09361=yd yd=0.9144=m m=3.28084=ft ft=0.3048=m
mm=0.0393701=in in=25.4=mm ft_survey=0.3048006=m km²=0.386101=mi_survey² mi_survey²=2.59000=km²
ha=2.47104=acre_survey acre_survey=0.404687=ha m²=1.19599=yd² yd²=0.836127=m² m²=10.7639=ft² ft²=0.092903=m²
mm²=0.001550=in² in²=645.16=mm² m³=0.810708e-3=acre_survey·ft_survey acre_survey·ft_survey=1233.49=m³
m³=1.30795=yd³ yd³=0.764555=m³ m³=35.3147=ft³ board_foot=0.00235974=m³ m³=423.776=board_foot ft³=0.0283168=m³
mm³=61.0237e-6=in³ in³=16387.1=mm³ in³=16.3871=mL L=0.0353147=ft³ gal_us=3.78541=L L=0.264172=gal_us
quart_us=946.353=mL L=1.05669=quart_us pint_us=473.176=mL mL=0.0610237=in³ floz_us=29.5735=mL mL=0.033814=floz_us
gal_uk=1.2=gal_us mm⁴=2.40251e-6=in⁴ in⁴=416231=mm⁴ in⁴=0.416231e-6=m⁴ °=0.0174533=rad rad=57.2958=° °=17.4533=mrad
rad=3437.75=′ ′=290.888=μrad rad=206265=″ ″=4.84814=μrad m/s=3.28084=ft/s ft/s=0.3048=m/s m/s=2.23694=mph
mph=1.609344=km/h km/h=0.621371=mph mph=0.44704=m/s m/s²=3.28084=ft/s² ft/s²=0.3048=m/s² m³/s=35.3147=ft³/s
ft³/s=0.0283168=m³/s m³/s=22.8245e6=gal_us/d ft³/min=0.471947=L/s gal_us/min=0.0630902=L/s L/s=2.11888=ft³/min
gal_us/h=1.05150=mL/s L/s=15.8503=gal_us/min gal_us/d=43.8126e-6=L/s acre_survey·ft_survey/s=1233.49=m³/s
°C=1.8=°F °F=0.555556=K kg=2.20462=lb ton_short=0.907185=t kg=35.2740=oz ton_short=907.185=kg t=1.10231=ton_short
lb=0.453592=kg t=2204.62=lb oz=28.3495=g g=0.035274=oz pennyweight=1.55517=g g=0.643015=pennyweight
ton_long=1016.05=kg kg/m=0.671969=lb/ft lb/ft=1.48816=kg/m g/m=3.54800=lb/mi lb/mi=0.281849=g/m
kg/m²=0.204816=lb/ft² lb/ft²=4.88243=kg/m² g/m²=0.029494=oz/yd² oz/yd²=33.9057=g/m² g/m²=3.27706e-3=oz/ft²
oz/ft²=305.152=g/m² kg/m³=0.062428=lb/ft³ lb/ft³=16.0185=kg/m³ kg/m³=1.68555=lb/yd³ lb/yd³=0.593276=kg/m³
t/m³=0.842777=ton_short/yd³ ton_short/yd³=1.18655=t/m³ kg·m²=23.7304=lb·ft² lb·ft²=0.0421401=kg·m²
kg·m²=3417.17=lb·in² lb·in²=292.640=kg·mm² kg/s=2.20462=lb/s lb/s=0.453592=kg/s t/h=0.984207=ton_long/h
ton_long/h=1.01605=t/h MN=112.404=tonf tonf=8.89644=kN kN=0.112404=tonf kip=4.44822=kN kN=224.809=lbf lbf=4.44822=N
N=0.224809=lbf N·m=0.737562=lbf·ft lbf·ft=1.35582=N·m N·m=8.85075=lbf·in lbf·in=0.112985=N·m kN·m=0.368781=tonf·ft
tonf·ft=2.71164=kN·m kN·m=0.737562=kip·ft kip·ft=1.35582=kN·m N/m=0.0685218=lbf/ft lbf/ft=14.5939=N/m
kN/m=0.0342609=tonf/ft lbf/in=175.127=N/m tonf/ft=29.1878=kN/m MPa=0.0725189=tonf/in² tonf/in²=13.7895=MPa
MPa=10.4427=tonf/ft² tonf/ft²=95.7605=kPa MPa=145.038=psi ksi=6.89476=MPa kPa=20.8854=lbf/ft² psi=6.89476=kPa
lbf/ft²=47.8803=Pa MJ=0.277778=kWh kWh=3.6=MJ kJ=0.947817=Btu Btu=1.05506=kJ J=0.737562=ft·lbf Btu=1055.06=J
ft·lbf=1.35582=J kW=1.34102=hp hp=0.745700=kW W=3.41214=Btu/h hp=745.700=W W=0.737562=ft·lbf/s Btu/h=0.293071=W
ft·lbf/s=1.35582=W W/m²=0.316998=Btu/(ft²·h) Btu/(ft²·h)=3.15459=W/m² W/(m²·K)=0.176110=Btu/(ft²·h·°F)
Btu/(ft²·h·°F)=5.67826=W/(m²·K) W/(m·K)=0.577789=Btu/(ft·h·°F) Btu/(ft·h·°F)=1.73073=W/(m·K) Btu/lb=2.326=kJ/kg
kJ/kg=0.429923=Btu/lb Btu/ft³=37.2589=kJ/m³ kJ/m³=0.0268392=Btu/ft³ kJ/(kg·K)=0.238846=Btu/(lb·°F)
Btu/(lb·°F)=4.1868=kJ/(kg·K) kJ/(m³·K)=0.0149107=Btu/(ft³·°F) Btu/(ft³·°F)=67.0661=kJ/(m³·K)
μg/(Pa·s·m²)=17.4057=perm_23C perm_23C=57.4525=ng/(Pa·s·m²) ng/(Pa·s·m)=0.68526=perm_23C·in
perm_23C·in=1.45929=ng/(Pa·s·m) lx=0.092903=footcandle footcandle=10.7639=lx cd/m²=0.092903=cd/ft²
cd/ft²=10.7639=cd/m² cd/m²=0.291864=footlambert footlambert=3.42626=cd/m² kcd/m²=0.314159=lambert
m=49.7096e-3=chain_survey ft³=28.3168=L lambert=3.18310=kcd/m² L/s=951.019=gal_us/h
m³/s=0.810708e-3=acre_survey·ft_survey/s
"""
# As printed. The table above has each of these corrected.
MISPRINTS = """
m=49.7096=chain_survey in³=28.3168=mL lambert=3.18301=kcd/m² L/s=951.022=gal_us/h g/m=3.54799=lb/mi
m³/s=0.810709e-3=acre_survey·ft_survey/s pint_us=473.177=mL kg/m³=1.68556=lb/yd³ t/m³=0.842778=ton_short/yd³
MPa=0.0725188=tonf/in²
"""


def holds(row):
    source, figure, target = row.split("=")
    half_a_digit = Fraction(10) ** Decimal(figure).as_tuple().exponent / 2
    return abs(convert(Fraction(1), source, target, interval=True) - Fraction(figure)) <= half_a_digit


@pytest.mark.parametrize("row", TABLE.split())
def test_factor(row):
    assert holds(row)


@pytest.mark.parametrize("row", MISPRINTS.split())
def test_misprint(row):
    assert not holds(row)
