export interface SyllabusArea {
  title: string;
  /** Each topic's title, by the id that a template lists under `topics`. */
  topics: Readonly<Record<string, string>>;
}

/** What the bank covers, in teaching order. A template may also list topics of its own. */
export const SYLLABUS: readonly SyllabusArea[] = [
  {
    title: "Equilibrium of a pure substance",
    topics: {
      steam: "Steam tables and cycles",
      "equilibrium-criteria": "Criteria for equilibrium",
      "phase-rule": "Phase rule",
      "chemical-potential": "Chemical potential",
      clapeyron: "Clapeyron equation",
      "clausius-clapeyron": "Clausius–Clapeyron equation",
      "vapor-pressure": "Vapor pressure",
      "latent-heat": "Latent heat",
      "acentric-factor": "Acentric factor",
    },
  },
  {
    title: "Equations of state",
    topics: {
      "cubic-constants": "Constants of a cubic",
      "corresponding-states": "Corresponding states",
      "cubic-roots": "Roots of a cubic",
      virial: "Virial equation",
      "lee-kesler": "Lee–Kesler correlation",
      "residual-properties": "Residual properties",
    },
  },
  {
    title: "Fugacity of a pure substance",
    topics: {
      "fugacity-from-data": "Fugacity from data",
      "fugacity-virial": "Fugacity from the virial equation",
      "fugacity-cubic": "Fugacity from a cubic",
      poynting: "Poynting factor",
      "saturation-from-eos": "Saturation from an equation of state",
      "fugacity-derivatives": "Derivatives of fugacity",
    },
  },
  {
    title: "Mixtures",
    topics: {
      "mixing-rules": "Mixing rules",
      "mixture-fugacity-virial": "Fugacity in a virial mixture",
      "mixture-fugacity-cubic": "Fugacity in a cubic mixture",
      "activity-from-eos": "Activity from an equation of state",
      "solid-gas": "Solid–gas equilibrium",
      "partial-molar": "Partial molar properties",
      "mixing-properties": "Property changes of mixing",
    },
  },
  {
    title: "Vapor–liquid equilibrium",
    topics: {
      "lever-rule": "Lever rule",
      "k-values": "K-values and relative volatility",
      "bubble-p": "Bubble pressure",
      "dew-p": "Dew pressure",
      "bubble-t": "Bubble temperature",
      "dew-t": "Dew temperature",
      flash: "Flash",
      "staged-flash": "Staged flashes",
      "phase-diagrams": "Reading phase diagrams",
      "high-pressure-vle": "High-pressure equilibrium",
    },
  },
  {
    title: "Non-ideal liquids",
    topics: {
      "activity-models": "Activity models",
      "gibbs-duhem": "Gibbs–Duhem equation",
      "data-reduction": "Data reduction",
      "modified-raoult": "Modified Raoult's law",
      "gamma-phi": "Gamma–phi method",
      azeotrope: "Azeotropes",
      "activity-t-p": "Activity at another temperature or pressure",
    },
  },
  {
    title: "Liquid–liquid equilibrium",
    topics: {
      "lle-binary": "Binary liquid splitting",
      vlle: "Three-phase equilibrium",
      "lle-ternary": "Ternary diagrams and extraction",
    },
  },
  {
    title: "Reactions",
    topics: {
      stoichiometry: "Extent of reaction",
      "independent-reactions": "Independent reactions",
      "reaction-gibbs": "Gibbs energy of reaction",
      "equilibrium-constant": "Equilibrium constant",
      "vant-hoff": "Van 't Hoff equation",
      "reaction-equilibrium": "Equilibrium composition",
      "gibbs-minimization": "Gibbs minimization",
    },
  },
];

const TOPIC_TITLES = new Map(SYLLABUS.flatMap(({ topics }) => Object.entries(topics)));

/** A topic outside the syllabus goes by its id. */
export function topicTitle(topic: string): string {
  return TOPIC_TITLES.get(topic) ?? topic;
}
