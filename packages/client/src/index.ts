export * from './public.ts';
export * from './tables/index.ts';
