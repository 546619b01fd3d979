import { convolutionalItemKinds } from '../convolutional/family.ts'
import { formatsItemKinds } from '../formats/family.ts'
import { ldpcItemKinds } from '../ldpc/family.ts'
import { protographItemKinds } from '../protograph/family.ts'
import type { ItemKind } from './item-kind.ts'

/** Every kind of item, under the name by which projects and JSON files know it. */
export const itemKinds = {
  ...convolutionalItemKinds,
  ...ldpcItemKinds,
  ...protographItemKinds,
  ...formatsItemKinds,
}

export type ItemKindName = keyof typeof itemKinds

export type ItemData<Kind extends ItemKindName> =
  (typeof itemKinds)[Kind] extends ItemKind<infer Data> ? Data : never

/** An item that is not in a project yet. */
export type ItemDraft<Kind extends ItemKindName = ItemKindName> = {
  [Name in Kind]: {
    kind: Name
    name: string
    notes?: string
    tags?: string[]
    data: ItemData<Name>
  }
}[Kind]
