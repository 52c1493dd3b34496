export * from './public.ts';
export { newRequestId } from './request.ts';
export * from './tables/index.ts';
