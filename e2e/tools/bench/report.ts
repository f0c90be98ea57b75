export const show = (what: string, unit: string, ...values: number[]) =>
  console.log(`  ${what}: ${values.map((value) => `${value.toFixed(1)} ${unit}`).join(', ')}`);

/** Prints each value with its ratio to the first, and the most that this ratio should be. */
export function showAgainst(what: string, unit: string, [base, ...values]: number[], targets: number[]) {
  const ratios = values.map(
    (value, index) => `${value.toFixed(1)} ${unit} (${(value / base).toFixed(2)} ×, target ${targets[index]})`,
  );
  console.log(`  ${what}: ${ratios.join(', ')}; against ${base.toFixed(1)} ${unit}`);
}
