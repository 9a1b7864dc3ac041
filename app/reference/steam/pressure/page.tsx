import type { ReactNode } from "react";
import { saturationByPressure } from "../../../../lib/course/reference/steam-tables.ts";
import { SaturationTable } from "../saturation-table.tsx";
import { SteamFrame } from "../steam-frame.tsx";

export default function SaturationByPressurePage(): ReactNode {
  return (
    <SteamFrame view="/pressure">
      <SaturationTable states={saturationByPressure()} by="pressure" />
    </SteamFrame>
  );
}
