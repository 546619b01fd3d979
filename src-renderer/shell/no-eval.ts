import { z } from 'zod'

// zod would try `new Function` for its first schema, which the content security policy reports.
z.config({ jitless: true })
