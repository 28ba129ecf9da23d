// Mongoose's schemas, which say what a document holds where no type does.

export const SCHEMA = { packages: ["mongoose"], names: ["Schema"] };

/** The name of the id's class, and the member of a field's definition that gives its class. */
export const ID_CLASS = "ObjectId";
export const TYPE_OPTION = "type";

/** The id that every document has, unless its schema says otherwise. */
export const OWN_ID = "_id";

/** The methods of a model that load documents. */
export const QUERIES: ReadonlySet<string> = new Set(
  "find findById findByIdAndUpdate findOne findOneAndUpdate".split(" "),
);
