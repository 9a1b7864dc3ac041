import { describe, test } from "vitest";
import { expectValue } from "./expectations.ts";

// Model-labelled. Each group lists, between " | " or line breaks, ways of typing one value. Conversion factors were
// worked out from the units' definitions, not with the code under test.
const tex = String.raw;
const GROUPS: [kind: string, unit: string, value: number, forms: string][] = [
  [
    "calculator exponents",
    "Pa",
    120000,
    `1.2ᴇ5 | 1.2EE5 | 1.2 EE 5 | 1.2ee5 | 1.2D5 | 1.2d+05 | 1.2*10**5 | 1.2 X 10^5 | 1.2X10^5Pa | 1.2e+5Pa | 12.e4
    1.2E(5) | 1.2E^5 | 1.2*E5 | 1,2e5 | 1,2E+05 Pa | 1.2 10^5 | 1.2(10^5) | 1.2(10)^5 | 1.2*(10^5) | (1.2)(10^5) Pa
    1.2x10^+5 | 1.2 x 10 ^ 5 | 1.2x10^(5) | 1.2×10+5 | 1,2.10^5 | 1.2.10^5 | 1.2⏨5 | 1.2*10ˆ5 | 1.2x10^05 | .12e6`,
  ],
  [
    "negative exponents",
    "bar",
    0.0012,
    `1.2×10-3 | 1.2x10-3 bar | 1.2*10-3 | 1.2 x 10 -3 | 1.2·10−3 | 1.2 10-3 | 1.2×10-³ | 1.2×10¯³ | 1.2x10^–3
    1.2ᴇ⁻3 | 1.2ᴇ−3 | 1.2e-03 | 1.2 e -3 | 1.2 E - 3 | 1.2e(-3) | 1.2D-3 | 1.2*10**-3 | 1.2*10**(-3) | 1.2×10^⁻³
    1.2x10^[-3] | 1,2·10⁻³ bar | 1.2 10⁻³ | 1.2E⁻³ | 1.2/10^3 | 1.2 mbar | 1.2×10⁽⁻³⁾`,
  ],
  [
    "LaTeX",
    "Pa",
    120000,
    tex`1.2\times10^{5}\,\mathrm{Pa} | $1.2\times 10^5$ Pa | $$1.2 \cdot 10^{5} \text{ Pa}$$ | \(120\ \mathrm{kPa}\)
    1{,}2\,\text{bar} | 120\,000\;\mathrm{Pa} | 120~\mathrm{kPa} | 120~kPa | \[ P = 1.2 \textrm{bar} \] | 120{\rm kPa}
    \frac{240}{2}\,\mathrm{kPa} | \frac65 bar | \dfrac{12}{10} \text{bar} | \SI{120}{\kilo\pascal} | \qty{1.2}{\bar}
    \boxed{1.2\ \text{bar}} | P_{\text{sat}} \approx 1.2\,\mathrm{bar} | 1.2\times{10}^{5} | \num{1.2e5} | 1.2\mathrm{e}{5}
    120\,\frac{\mathrm{kN}}{\mathrm{m}^2} | 120\,\mathrm{kN\,m^{-2}} | \left(1+0.2\right)\,\mathrm{bar} | 1.2e{5}
    \sqrt{1.44} bar | \sqrt[3]{1.728} bar | 1.2 \times 10^\text{5} | P^\text{sat}=120\operatorname{kPa} | 120,\!000.0`,
  ],
  [
    "spaces and invisible marks",
    "Pa",
    120000,
    `120\u00a0kPa | 120\u2009000\u202fPa | \u200e120\u200f kPa | \u202a1.2 bar\u202c | \ufeff120000 | 1.2\u200b bar
    120\tkPa | 120\u3000kPa | 1.2    bar | \u2066١٢٠\u2069 kPa | \u061c120 kPa | 120 k\u00adPa | 1.2\u206210^5`,
  ],
  [
    "grouped digits",
    "Pa",
    1234567.8,
    `1 234 567.8 | 1 234 567,8 | 1,234,567.8 | 1.234.567,8 | 1'234'567.8 | 1’234’567,8 | 12,34,567.8 | 1_234_567.8
    ١٬٢٣٤٬٥٦٧٫٨ | 1234,5678 kPa | 1 234,567 8 kPa | 1.234 567 8 MPa | 1,234.5678 kPa | 1.234,5678 kPa | 1,234 567 8e6`,
  ],
  [
    "whole numbers in groups",
    "Pa",
    120000,
    `120 000 | 1,20,000 | 120'000 Pa | ١٢٠٬٠٠٠ | 120000. | 120000. Pa | 0120000`,
  ],
  [
    "other scripts",
    "kPa",
    120.5,
    `١٢٠٫٥ | ۱۲۰٫۵ kPa | १२०.५ | ১২০.৫ | ๑๒๐.๕ | １２０．５\u3000ｋＰａ | １２０，５ | ١٢٠،٥ | 120.5㎪ | 𝟏𝟐𝟎.𝟓 kPa
    １．２０５Ｅ＋２ | ١٫٢٠٥×١٠^٢ | Ｐ＝１２０．５ | 120。5 | 1.205х10^2 | ١٫٢٠٥ bar`,
  ],
  [
    "labels and wrapping",
    "bar",
    1.2,
    `P_sat = 1.2 | P₁ ≈ 1.2 bar | ~1.2 | ~ 1.2 bar | ≈1.2 | P: 1.2 | P~1.2 | =1.2 | P2=120kPa | ΔP = 1.2 | ∆P ≃ 1.2
    f^L = 1.2 | P(300 K) = 1.2 | P = Psat = 1.2 | Answer: P = 1.2 | the pressure is 1.2 bar | about 1.2 bar | P := 1.2
    approx. 1.2 | (1.2 bar) | [1.2] | "1.2 bar" | 1.2 bar; | 1.2 {bar} | 1.2*bar | P => 1.2 | P* = 1.2 | P° = 1.2
    P(T = 300 K) = 1.2 bar | P (x1=0.5) ≈ 1.2 | 1.2 bar (approx.)
    P (kPa) = 120 | P/kPa = 120 | P [MPa]: 0.12 | P in kPa = 120 | P = ~1.2 | f̂₁ = 1.2 | P(A) = 1.2 | <P> = 1.2`,
  ],
  [
    "arithmetic",
    "bar",
    1.5,
    `3/2 | 3/2 bar | 1+0.5 | 2-0.5 bar | 2 − 0.5 | 3*0.5 | 3 x 0.5 | 3×50 kPa | 0.5·3 | 3÷2 | (1+2)/2 bar | 0.5(1+2)
    [1+2]/2 | sqrt(2.25) | √2.25 | 2.25^0.5 | 1.5*exp(0) | 1.5exp(0.0) | ln(e^1.5) | log10(1000)/2 | 1½ | 1 ½ bar
    3*½ | 1,5 | 3/2,0 | 1 - -0.5 | 1.5*100 kPa | 3e5/2e3 kPa | (3x10^5)/(2x10^3) kPa | 5.5-2^2 | 1.5×(105)/105`,
  ],
  [
    "one atmosphere",
    "kPa",
    101.325,
    `101.325 KPa | 101.325 kpa | 101.325 KPA | 0.101325 MPA | 0.101325 mpa | 0.101325 Mpa | 101325000 mPa | 101325 pa
    1013.25 mbar | 1013.25 MBAR | 1013.25 millibars | 1.01325e-4 GPa | 1013250 dyn/cm2 | 1013250 dynes/cm^2 | 1 atms
    29.9213 inHg | 29.9213 in Hg | 29.9213 in. Hg | 29.9213 inches of mercury | 760 mm Hg | 760 mmhg | 760 MMHG
    760 mm-Hg | 760 mm of Hg | 760 mm(Hg) | 760 (mm Hg) | 760 millimetres of mercury | 76 cmHg | 760000 mTorr
    1.033227 kgf/cm2 | 1.033227 kg/cm² | 1.033227 at | 14.69595 lbf/in2 | 14.69595 lb/in^2 | 14.69595 lb_f/in²
    14.69595 pounds per square inch | 14.69595 lbs/sq in | 14.69595 PSIA | 2116.217 lbf/ft2 | 2116.217 psf
    10332.27 mmH2O | 406.7825 in H₂O | 33.89854 ft of water | 1 atmosphere | 101325 Pascals | 101325 N/m²
    101325 N m-2 | 101325 Nm-2 | 0.101325 N/mm2 | 101325 kg/(m s2) | 101325 kg/m/s^2 | 101325 kg/ms2 | 101325 J/m3
    101.325 kilo Pa | 29.9213"Hg | 1 std atm | 1.01325 (×10^5) Pa | 1.01325 times 10^5 Pa
    101.325 kilo pascal | 101.325 k Pa | 101325 newtons per square meter | 101325 newton per metre squared`,
  ],
  [
    "gauge pressures",
    "kPa",
    301.325,
    `2 bar(g) | 2 bar (g) | 2 bar g | 2 BARG | 2 bar-g | 2 bar_g | 2 bar gauge | 2 bars, gauge | 2 bar [g] | 200 kPag
    200 kPa gauge | 200 kPa(G) | 200 kPaG | 200 kpag | 0.2 MPag | 200 kPa (gage) | 29.00755 psi g | 29.00755 PSIG
    29.00755 p.s.i.g. | 29.00755 psig (gauge) | 2.039432 kg-f/cm2 g
    2000 mbarg | 2.039432 kg/cm2g | 2.039432 kgf/cm²(g) | 1500.123 mmHg gauge | 2 (barg) | 2 [bar(g)] | 1.973847 atmg`,
  ],
  [
    "absolute pressures",
    "kPa",
    200,
    `2 bar(a) | 2 bar a | 2 bar abs | 2 bar abs. | 200 kPaa | 200 kPa absolute | 29.00755 psi (abs) | 29.00755 psi(a)
    29.00755 psia (abs) | 1.973847 atma | 2000 mbara | 1500.123 mmHg abs`,
  ],
  [
    "temperatures",
    "K",
    298.15,
    tex`25˚C | 25ºC | 25∘C | 25 ᵒC | 25⁰C | 25°c | 25c | 25 C° | 25 °С | 25 celsius | 25 °Celsius | 25 Centigrade
    25$^\circ$C | 25^\circ{}C | 25\textcelsius | 25 o C | 25\text{ }\degree C
    25 deg. C | 25 degree C | 25 degrees C | 25 DEGC | 25 deg_C | 25^oC | 25^\circ C | 25^{\circ}\mathrm{C} | 25^{o}C
    25\,^\circ\text{C} | 25{}^{\circ}C | 25\degree C | \SI{25}{\degreeCelsius} | 25 (°C) | 25°(C) | 25 OC | 77℉ | 77 oF
    77 degrees fahrenheit | 536.67 R | 536.67 Rankine | 536.67 deg R | 536.67 °Ra | 298.15K | 298.15 Kelvins
    298.15 degrees kelvin | 298,15 K | 25+273.15 | 25 + 273.15 K | T: 25 C | T(°C) = 25 | 2.5×10^1 C | 298150 mK`,
  ],
  ["a power of zero before a scale", "°C", 2.5, `2.5×10^0 C | 2.5×10⁰ °C | 2.5° | 2.5 degrees | 2.5 deg`],
  [
    "minus signs",
    "J/mol",
    -3200,
    tex`−3200 | –3200 | —3200 | ‐3200 | ‑3200 | ﹣3200 | ⁻3200 | (-3200) | -(3200) | ΔH° = −3,2 kJ/mol | $-3.2$ kJ/mol
    \Delta H^\circ = -3.2\,\mathrm{kJ\,mol^{-1}} | -3.2x10^3 | -3 200 | H ~ -3200 | -3.2 kJmol-1 | -3.2 kj/MOL
    -3.2 kilojoules per mole | -3.2 kJ/g-mol | -3.2 kJ/g mol | -3200 kJ/kg-mol | -3200 kJ/kg mol | -3200 kJ/kgmole
    -3200 KJ/Kmol | -3.2 MJ/kmol | -764.818 cal/mol | -1375.75 BTU/lb-mol | -1375.75 Btu/(lb mole) | -1375.75 Btu/lb.mol
    -31.58154 L atm/mol | -31.58154 L-atm/mol | -31.58154 Latm/mol | -31.58154 L/mol*atm | -32000 cm3 bar/mol
    -32000 barcm3/mol | -3200 Pa m3/mol | -3200 Nm/mol | -3.2e10 erg/mol | -3.2 kJ.mol-1 | -3.2 kJ mol−1 | -3.2 kJ mol -1`,
  ],
  [
    "J/(mol K)",
    "J/(mol K)",
    8.314,
    [
      "J/mol-K",
      "J/mol.K",
      "J K-1 mol-1",
      "J/Kmol",
      "J/K/mol",
      "J/K-mol",
      "J/(K*mol)",
      "J/mol–K",
      "J/mol - K",
      "j/mol k",
    ]
      .concat([
        "J/molk",
        "J/MOL K",
        "J mol⁻¹ K⁻¹",
        "J·K⁻¹·mol⁻¹",
        "J.mol-1.K-1",
        "Jmol-1K-1",
        "JK⁻¹mol⁻¹",
        "J/(mol)(K)",
      ])
      .concat(["J*mol^-1*K^-1", "J mol^(-1) K^(-1)", "J (mol K)^-1", "J/[mol K]", "[J/(mol K)]", "J / ( mol · K )"])
      .concat(["J/mol×K", "J/mol x K", "J/mol,K", "J/mol C", "J/molC", "J/(mol °C)", "J/mol-°C", "J/°C mol", "J/°Cmol"])
      .concat([
        "J/mol degC",
        "J/mol/°K",
        "J per mol per K",
        "joules per mole kelvin",
        "J/gmol K",
        "J/g-mol-K",
        "J/moleK",
      ])
      .concat(["kJ/kmol K", "kJ/kmolK", "KJ/Kmol K", "KJ/KMOL-K", "kJ/kg-mol-K", "kJ/(kg mol K)", "Pa m3/mol K"])
      .concat(["m3Pa/molK", "kPa L/(mol K)", "MPa cm3/(mol K)", "(J/mol)/K", "(L·kPa)/(mol·K)", "J mol-1 °C-1"])
      .concat([tex`\frac{\text{J}}{\text{mol}\cdot\text{K}}`, tex`\mathrm{J\,mol^{-1}\,K^{-1}}`, "Ｊ／（ｍｏｌ・Ｋ）"])
      .concat([tex`\si{\joule\per\mole\per\kelvin}`, tex`\mathrm{J/(mol~K)}`, "J/mol•K", "J/(mol∙K)", "J mol-¹ K-¹"])
      .map((unit) => `8.314 ${unit}`)
      .join(" | "),
  ],
  [
    "the gas constant in other units",
    "J/(mol K)",
    8.314463,
    `1.987204 cal/mol K | 1.985875 Btu/(lbmol °R) | 1.985875 Btu/lbmol-R | 1.985875 BTU/lb-mol F | 1.985875 Btu/lbmolR
    0.08205737 L atm/mol K | 83.14463 cm3 bar/(mol K) | 82.05737 cc atm/gmol K | 10.73158 psia ft3/(lbmol R) | 1 R | 1*R
    1545.349 ft lbf/(lbmol °R) | 1545.349 ft-lb/lbmol-R | 62.3636 L mmHg/mol K | 8.314463e7 erg/(mol K) | 8314.463 J/kmol K`,
  ],
  [
    "per mass and degree",
    "J/(kg K)",
    4186.8,
    `4.1868 kJ/kgK | 4.1868 KJ/KgK | 4.1868 kj/kgk | 4.1868 J/g°C | 4.1868 J/gK
    1 Btu/lb F | 1 Btu/lbF | 1 Btu/lb-F | 1 Btu/(lbm·°R) | 1 Btu/lbmR | 1 Btu/lb_m R | 4.1868 kJkg-1K-1`,
  ],
  [
    "molar volumes",
    "cm3/mol",
    18,
    `18 cc/mol | 18 CC/mole | 18 ml/mol | 18 ML/MOL | 18 CM3/MOL | 0.018 dm³ mol⁻¹ | 18 L/kmol | 0.018 liters per mole
    18 cubic centimeters per mole | 0.288332 ft3/lbmol | 0.288332 cu ft/lb-mol | 1.8e-5 M3/mol | 18 cm 3 /mol | 18㎤/mol
    0.018 ℓ/mol | 1.8 J/(mol bar) | 18 cm3mol-1 | 18 cm3.mol-1`,
  ],
  ["volumes", "L", 3.785412, `1 gal | 1 US gallon | 231 in3 | 0.1336806 ft^3 | 3.785412 litres | 3785412 uL`],
  [
    "energies",
    "kJ",
    3600,
    `1 kWh | 1 kW h | 1 kW-hr | 1 KWH | 1 kilowatt-hour | 3.6 MJ | 3412.142 Btu | 860.4207 Kcal
    1.341022 hp h | 3.6e6 N·m | 3.6e6 Nm | 2655224 ft·lbf | 3600 kPa m3 | 35529.24 L atm`,
  ],
  [
    "powers",
    "kW",
    0.7457,
    `1 hp | 1 HP | 745.7 W | 745.7 watts | 745.7 J/s | 0.7457 kw | 2544.43 Btu/hr | 44.742 kJ/min`,
  ],
  ["flows", "kg/s", 1, `3600 kg/h | 3600 Kg/Hr | 3.6 t/h | 86.4 tonnes/day | 2.204623 lb/sec | 60 kg min-1 | 1 kgs-1`],
  ["molar masses", "kg/mol", 0.018, `18 g/mol | 18 g mol-1 | 18 g·mol⁻¹ | 18 gmol-1 | 18 kg/kmol | 18 lb/lbmol`],
  ["concentrations", "mol/L", 0.1, `0.1 M | 100 mM | 0.1 molar | 100 mol/m3 | 0.1 mol dm-3 | 0.1 kmol/m³`],
  ["molalities", "mol/kg", 0.1, `0.1 m | 0.1 molal | 0.1 mmol/g`],
  [
    "reciprocal units",
    "1/K",
    0.002,
    `0.002 1/K | 0.002/K | 0.002 /°C | 2e-3 K-1 | 0.002 per kelvin | 0.002 (1/K) | 0.2 %/K
    2×10⁻³ 1/K | 0.00111111 1/°F | 0.002 \\frac{1}{K} | 0.002*1/K | 1/500 K^-1`,
  ],
  [
    "fractional powers",
    "Pa m6 K^0.5/mol2",
    6.46,
    `6.46e7 bar cm6 K0.5/mol2 | 6.46 Pa m^6 K^(1/2) mol^-2 | 6.46 J m3 K^1/2/mol2
    64.6 bar (L/mol)^2 K^0,5 | 6.46 Pa·m⁶·K⁰·⁵/mol² | 6.46 Pa m6/mol2*K^0.5 | 6.46 Pa m6 K½/mol2 | 6.46 Pa m6 K^.5/mol2`,
  ],
  [
    "pure numbers",
    "1",
    0.25,
    tex`0.25 1 | 0.25 - | 0.25 [-] | 0.25 (–) | 0.25 [1] | 0.25 (dimensionless) | 0.25 unitless | 0.25 mol/mol | ¼ | ,25
    0.25 kg/kg | 250 mmol/mol | 0.25 mole fraction | 25\% | 25\,\% | 25 percent | 25 per cent | 25 mol % | 25 mole percent
    25 % mol | 25 wt% | 25 wt.% | 25 % (v/v) | 25％ | ٢٥٪ | 250‰ | 250000 ppm | γ₁ ≈ 0,25 | x(%) = 25 | y(C) = 0.25
    ¹⁄₄ | (25%) | 100/4 % | \frac{1}{4} | 2^-2 | 0.25 (no units) | V/F = 0.25 | 1/K = 0.25`,
  ],
  ["percent asked", "%", 25, `25 | 25% | 0.25 mol/mol | 25 mol% | x(1) = 25`],
  ["gauge asked", "barg", 2, `2 | 2 barg | 3.01325 bara | 200 kPag`],
  ["a negative pressure, which is wrong but readable", "bar", -1.2, `-1.2 | -120 kPa`],
  ["absolute zero itself", "K", 0, `0 | -273.15 °C | 0 °R | -459.67 °F`],
];

describe.each(GROUPS)("%s, asked in %s", (_, unit, value, forms) => {
  test.each(forms.split(/ \| |\n +/))("%s", (text) => expectValue(text, { unit }, value));
});
