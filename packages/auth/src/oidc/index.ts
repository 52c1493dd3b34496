export { type ProviderSettings, readProviders } from './settings.ts';
export { TrustedProviders } from './trusted-providers.ts';
