import { config } from 'zod';

// zod tries `new Function` as schemas are declared, which the Content-Security-Policy reports as a violation.
config({ jitless: true });
