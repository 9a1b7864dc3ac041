import type { ReactNode } from "react";
import { saturationByTemperature } from "../../../../lib/course/reference/steam-tables.ts";
import { SaturationTable } from "../saturation-table.tsx";
import { SteamFrame } from "../steam-frame.tsx";

export default function SaturationByTemperaturePage(): ReactNode {
  return (
    <SteamFrame view="/temperature">
      <SaturationTable states={saturationByTemperature()} by="temperature" />
    </SteamFrame>
  );
}
