/** The round of the one instance that counts toward a student's score. */
export const SCORED_ROUND = 0;

/** Staff try a problem, and students practice it, in the rounds from this one on. */
export const FIRST_UNSCORED_ROUND = 1;
