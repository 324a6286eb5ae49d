import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { useForm, type FieldError } from 'react-hook-form';
import { checked, converted } from './sign-up-schemas.js';

const FIELDS = ['email', 'age', 'password', 'confirm', 'terms'] as const;

function Errors({ errors }: { errors: { [Name in (typeof FIELDS)[number]]?: FieldError } }) {
  const lines = FIELDS.flatMap((name) =>
    Object.values(errors[name]?.types ?? {}).map((message) => `${name}: ${message}`),
  );
  return lines.map((line) => <li key={line}>{line}</li>);
}

function Checked() {
  const [sent, setSent] = useState('');
  const { register, handleSubmit, formState } = useForm({
    resolver: standardSchemaResolver(checked),
    criteriaMode: 'all',
  });
  const submit = handleSubmit((user) => {
    user satisfies { email: string; password: string; terms: true };
    setSent(JSON.stringify(user));
  });
  // @ts-expect-error this form has no such field
  void (() => register('age'));
  return (
    <form id="checked" onSubmit={submit}>
      <input {...register('email')} />
      <input {...register('password')} type="password" />
      <input {...register('confirm')} type="password" />
      <input {...register('terms')} type="checkbox" />
      <button>Sign up</button>
      <Errors errors={formState.errors} />
      <output>{sent}</output>
    </form>
  );
}

function Converted() {
  const [sent, setSent] = useState('');
  const { register, handleSubmit, formState } = useForm({
    resolver: standardSchemaResolver(converted),
    criteriaMode: 'all',
    defaultValues: { email: '', age: '' },
  });
  const submit = handleSubmit((user) => {
    user satisfies { email: string; age: number; terms: true };
    // @ts-expect-error the handler gets the converted age
    user.age satisfies string;
    setSent(JSON.stringify(user));
  });
  return (
    <form id="converted" onSubmit={submit}>
      <input {...register('email')} />
      <input {...register('age')} />
      <input {...register('password')} type="password" />
      <input {...register('confirm')} type="password" />
      <input {...register('terms')} type="checkbox" />
      <button>Sign up</button>
      <Errors errors={formState.errors} />
      <output>{sent}</output>
    </form>
  );
}

createRoot(document.querySelector('main')!).render(
  <>
    <Checked />
    <Converted />
  </>,
);
