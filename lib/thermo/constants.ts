/** The molar gas constant in J/(mol K), exact in the 2019 SI. */
export const R = 8.31446261815324;
