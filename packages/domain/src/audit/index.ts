// How access changed over a period, and the access review.
export * from './access-change.ts';
export * from './cause.ts';
export * from './diff.ts';
export * from './periods.ts';
export * from './review.ts';
export * from './turning-points.ts';
export * from './users-in-order.ts';
