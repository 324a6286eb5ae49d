/** As much of an issue as it takes to show it. An `Issue` is one, and so is any Standard Schema's. */
export interface ReportedIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}
