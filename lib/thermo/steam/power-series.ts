export interface Term {
  I: number;
  J: number;
  n: number;
}

/** A function of x and y with its derivatives, each multiplied by its variables: `xy` is x y ∂²/∂x∂y. */
export interface ScaledDerivatives {
  value: number;
  x: number;
  xx: number;
  y: number;
  yy: number;
  xy: number;
}

/** Σ n (x − xShift)^I (y − yShift)^J */
export function powerSeries(terms: readonly Term[], x: number, y: number, xShift = 0, yShift = 0): ScaledDerivatives {
  const xScale = x / (x - xShift);
  const yScale = y / (y - yShift);
  const total = { value: 0, x: 0, xx: 0, y: 0, yy: 0, xy: 0 };
  for (const { I, J, n } of terms) {
    const term = n * (x - xShift) ** I * (y - yShift) ** J;
    total.value += term;
    total.x += term * I * xScale;
    total.xx += term * I * (I - 1) * xScale * xScale;
    total.y += term * J * yScale;
    total.yy += term * J * (J - 1) * yScale * yScale;
    total.xy += term * I * J * xScale * yScale;
  }
  return total;
}

/** The same with `weight` ln x added. */
export function plusLogarithm(series: ScaledDerivatives, weight: number, x: number): ScaledDerivatives {
  return { ...series, value: series.value + weight * Math.log(x), x: series.x + weight, xx: series.xx - weight };
}
