import { ts } from 'ts-morph';
import { isFromLibrary, isTypeDeclaration, type Setting, type TypeDeclaration } from './reader.js';

/** The declaration that names a type. A built-in's name, such as `Array` or `Partial`, says nothing. */
export function homeOf(setting: Setting, type: ts.Type): TypeDeclaration | undefined {
  const symbol = type.aliasSymbol ?? type.getSymbol();
  return isFromLibrary(setting, symbol) ? undefined : symbol?.declarations?.find(isTypeDeclaration);
}

/** The key or the name that a declaration has, unless it is computed. */
export function writtenNameOf(node: ts.Node): string | undefined {
  const isNamed =
    ts.isTypeElement(node) ||
    ts.isClassElement(node) ||
    ts.isParameter(node) ||
    ts.isModuleDeclaration(node) ||
    isTypeDeclaration(node);
  return isNamed && node.name && 'text' in node.name ? node.name.text : undefined;
}

/** The key whose type an object type is written as, or is written in. */
export function declaredKeyOf(type: ts.Type): string | undefined {
  const declaration = type.getSymbol()?.declarations?.[0];
  if (!declaration || !ts.isTypeLiteralNode(declaration)) return undefined;
  const member = ts.findAncestor(declaration, ts.isPropertySignature);
  return member && writtenNameOf(member);
}
