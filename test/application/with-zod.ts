import * as z from 'zod';

export const user = z.object({
  id: z.int(),
  email: z.email(),
  name: z.string().min(1),
  role: z.enum(['admin', 'member']),
  tags: z.array(z.string().min(1)).max(5),
  address: z.strictObject({ city: z.string().min(1), zip: z.string().regex(/\d+/) }).optional(),
});
export const search = z
  .strictObject({ from: z.iso.date(), to: z.iso.date() })
  .refine(({ from, to }) => from <= to);
export const scores = z.record(z.uuid(), z.number());
export const patch = user.omit({ id: true }).partial();
export const event = z.union([
  z.object({ type: z.literal('joined'), user }),
  z.object({ type: z.literal('left'), id: z.int() }),
]);

export type Schema<T = unknown> = z.ZodType<T>;
export type Output<S> = z.infer<S>;
export const read = <T>(value: unknown, schema: Schema<T>): T => schema.parse(value);
export const standard = <S>(schema: S): S => schema;
export const pageOf = <S extends Schema>(item: S) => z.object({ total: z.int(), first: item });
export const listOf = <T>(item: Schema<T>) => z.array(item);
