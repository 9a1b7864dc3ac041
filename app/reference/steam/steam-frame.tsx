import Link from "next/link";
import type { ReactNode } from "react";
import { requireUser } from "../../../lib/server/auth/current-user.ts";
import { PageHeading } from "../../_components/page-heading.tsx";
import type { Column } from "../reference-table.tsx";
import { REFERENCE, STEAM_TABLES } from "../trail.ts";

const VIEWS = {
  "": "Look up a state",
  "/temperature": "Saturated, by temperature",
  "/pressure": "Saturated, by pressure",
  "/single-phase": "Superheated and compressed",
};

/** In the order of `printProperties`. */
export const PROPERTY_COLUMNS: Column[] = [
  { symbol: "v", unit: "m³/kg" },
  { symbol: "u", unit: "kJ/kg" },
  { symbol: "h", unit: "kJ/kg" },
  { symbol: "s", unit: "kJ/(kg·K)" },
];

/** What the steam pages share: signing in, the heading, the way to each other and the credit. */
export async function SteamFrame({
  view,
  children,
}: {
  view: keyof typeof VIEWS;
  children: ReactNode;
}): Promise<ReactNode> {
  await requireUser(STEAM_TABLES.href + view);
  return (
    <>
      <PageHeading title={STEAM_TABLES.label} trail={[REFERENCE]} />
      <nav className="view-links" aria-label="Tables">
        {Object.entries(VIEWS).map(([path, label]) => (
          <Link key={path} href={STEAM_TABLES.href + path} aria-current={path === view ? "page" : undefined}>
            {label}
          </Link>
        ))}
      </nav>
      {children}
      <p className="afterword note">
        Computed from IAPWS-IF97, the industrial formulation of the International Association for the Properties of
        Water and Steam. Pressures are absolute. Internal energy and entropy are zero for the liquid at the triple
        point.
      </p>
    </>
  );
}
