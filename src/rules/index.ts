import booleanEquals from "./boolean-equals.js";
import completeEquals from "./complete-equals.js";
import consistentComparator from "./consistent-comparator.js";
import consistentHash from "./consistent-hash.js";
import consistentRelations from "./consistent-relations.js";
import guardedEquals from "./guarded-equals.js";
import immutableHash from "./immutable-hash.js";
import noCrossTypeComparison from "./no-cross-type-comparison.js";
import noDiscardedResult from "./no-discarded-result.js";
import noExactCompareResult from "./no-exact-compare-result.js";
import noMismatchedFields from "./no-mismatched-fields.js";
import noObjectOrdering from "./no-object-ordering.js";
import noReferenceAssertion from "./no-reference-assertion.js";
import noReferenceEquality from "./no-reference-equality.js";
import noReferenceLookup from "./no-reference-lookup.js";
import noSerializedEquality from "./no-serialized-equality.js";
import noTextOrdering from "./no-text-ordering.js";
import noUnhashableKey from "./no-unhashable-key.js";
import noUnstableIdentity from "./no-unstable-identity.js";
import preferGuardedEquals from "./prefer-guarded-equals.js";
import preferReturnThis from "./prefer-return-this.js";
import reflexiveEquals from "./reflexive-equals.js";
import requireHash from "./require-hash.js";
import returnThis from "./return-this.js";
import symmetricEquals from "./symmetric-equals.js";
import transitiveEquals from "./transitive-equals.js";

export const rules = {
  "boolean-equals": booleanEquals,
  "complete-equals": completeEquals,
  "consistent-comparator": consistentComparator,
  "consistent-hash": consistentHash,
  "consistent-relations": consistentRelations,
  "guarded-equals": guardedEquals,
  "immutable-hash": immutableHash,
  "no-cross-type-comparison": noCrossTypeComparison,
  "no-discarded-result": noDiscardedResult,
  "no-exact-compare-result": noExactCompareResult,
  "no-mismatched-fields": noMismatchedFields,
  "no-object-ordering": noObjectOrdering,
  "no-reference-assertion": noReferenceAssertion,
  "no-reference-equality": noReferenceEquality,
  "no-reference-lookup": noReferenceLookup,
  "no-serialized-equality": noSerializedEquality,
  "no-text-ordering": noTextOrdering,
  "no-unhashable-key": noUnhashableKey,
  "no-unstable-identity": noUnstableIdentity,
  "prefer-guarded-equals": preferGuardedEquals,
  "prefer-return-this": preferReturnThis,
  "reflexive-equals": reflexiveEquals,
  "require-hash": requireHash,
  "return-this": returnThis,
  "symmetric-equals": symmetricEquals,
  "transitive-equals": transitiveEquals,
};
