export const BANK = { href: "/bank", label: "Problem bank" };
export const READY_COURSE = { href: "/bank/course", label: "The 12-week course" };

export function previewPath(bankId: string): string {
  return `${BANK.href}/${bankId}`;
}
