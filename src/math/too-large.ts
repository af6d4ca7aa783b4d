/** Thrown where a limit shows only once work has begun, such as the order of a generated group. */
export class TooLarge extends Error {}
