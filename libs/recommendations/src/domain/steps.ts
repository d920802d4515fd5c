/** Long work that pauses often, so that its caller can let other work in. */
export type Steps<Result = void> = Generator<void, Result>;
