export const REFERENCE = { href: "/reference", label: "Reference" };
export const COMPONENT_DATA = { href: "/reference/components", label: "Component data" };
export const STEAM_TABLES = { href: "/reference/steam", label: "Steam tables" };
export const TYPING_ANSWERS = { href: "/reference/typing", label: "Typing answers" };
