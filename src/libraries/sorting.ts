/** The methods of an array that take a comparator. */
export const SORT_METHODS: ReadonlySet<string> = new Set(["sort", "toSorted"]);

/** A property of a column, or of some other options, under which a library takes a comparator. */
interface ComparatorOption {
  readonly packages: readonly string[];
  readonly option: string;
  /**
   * Other options of that library. One of them has to stand beside it, unless its type comes from one of the packages.
   * Columns are mostly written far from their table, and often without a type. A name that nothing else has needs none.
   */
  readonly beside?: readonly string[];
}

const ANT_DESIGN = ["antd", "ant-design-vue"];

export const COMPARATOR_OPTIONS: readonly ComparatorOption[] = [
  { packages: ANT_DESIGN, option: "sorter", beside: ["dataIndex", "title"] },
  { packages: ANT_DESIGN, option: "compare", beside: ["multiple"] },
  { packages: ["tabulator-tables"], option: "sorter", beside: ["field"] },
  { packages: ["ag-grid-community"], option: "comparator", beside: ["field", "colId", "headerName"] },
  { packages: ["@swimlane/ngx-datatable"], option: "comparator", beside: ["prop"] },
  { packages: ["@mui/x-data-grid"], option: "sortComparator" },
  { packages: ["@tanstack/table-core"], option: "sortingFn" },
  { packages: ["@tanstack/table-core"], option: "sortFn", beside: ["accessorKey", "accessorFn", "header", "cell"] },
  { packages: ["ng-zorro-antd"], option: "sortFn", beside: ["sortOrder", "sortDirections"] },
  { packages: ["react-table"], option: "sortType", beside: ["accessor", "Header"] },
  { packages: ["react-data-table-component"], option: "sortFunction", beside: ["selector"] },
  { packages: ["react-bootstrap-table"], option: "sortFunc", beside: ["dataField"] },
  { packages: ["element-plus"], option: "sortMethod", beside: ["prop", "sortable"] },
  { packages: ["naive-ui"], option: "sorter", beside: ["key"] },
  { packages: ["material-table"], option: "customSort", beside: ["field"] },
  { packages: ["vuetify"], option: "sort", beside: ["title", "text"] },
  { packages: ["vuetify"], option: "sortRaw" },
  { packages: ["quasar"], option: "sort", beside: ["field"] },
  { packages: ["@reduxjs/toolkit", "@ngrx/entity"], option: "sortComparer" },
];

/** A function of a library that takes a comparator, and would misread a key or a "less than" in its place. */
interface ComparatorArgument {
  readonly packages: readonly string[];
  readonly names: readonly string[];
  readonly position: number;
}

export const COMPARATOR_ARGUMENTS: readonly ComparatorArgument[] = [
  { packages: ["ramda", "rambda"], names: ["sort"], position: 0 },
  { packages: ["remeda", "timsort"], names: ["sort"], position: 1 },
  { packages: ["stable"], names: ["stable"], position: 1 },
  { packages: ["rxjs"], names: ["min", "max"], position: 0 },
];

/** The built-in names of numbers that differ from themselves by NaN. */
export const ENDLESS_NUMBERS: ReadonlySet<string> = new Set([
  "Infinity",
  "POSITIVE_INFINITY",
  "NEGATIVE_INFINITY",
  "NaN",
]);

/** The methods that look up the place of a value in a list or a map. */
export const RANKING_METHODS: ReadonlySet<string> = new Set(["indexOf", "findIndex", "get"]);

/** The methods that give the number of a date. */
export const TIME_METHODS: ReadonlySet<string> = new Set(["getTime", "valueOf", "toMillis"]);

/** The built-in comparators of text. The language specifies only the sign of their results. */
export const COLLATING_METHODS: ReadonlySet<string> = new Set(["localeCompare", "compare"]);

/** Packages whose `compareTo` subtracts, which their declarations do not say. */
export const SUBTRACTING_PACKAGES: ReadonlySet<string> = new Set(["@js-joda/core", "js-joda"]);

/** The built-in functions that give a whole number. */
export const ROUNDING_FUNCTIONS: ReadonlySet<string> = new Set(["trunc", "round", "floor", "ceil", "parseInt"]);

/** The methods of text that change its case, which only words have. */
export const CASE_METHODS: ReadonlySet<string> = new Set([
  "toLowerCase",
  "toUpperCase",
  "toLocaleLowerCase",
  "toLocaleUpperCase",
]);

/** The libraries of functions on lists. */
export const UTILITY_PACKAGES: readonly string[] = ["lodash", "lodash-es", "underscore", "es-toolkit", "ramda"];

/** The functions that order a list by keys, which they compare with `<`: `sortBy(list, key)`. */
export const KEY_ORDERINGS = { packages: UTILITY_PACKAGES, names: ["sortBy", "orderBy", "minBy", "maxBy"] };

/** The functions that make a record whose keys a callback gives: `groupBy(list, key)`. `Object` has one too. */
export const GROUPINGS: ReadonlySet<string> = new Set(["groupBy", "countBy", "keyBy"]);

/** The functions that read a number from each argument. */
export const EXTREMES: ReadonlySet<string> = new Set(["Math.min", "Math.max"]);

/** How a table's column gives the value that its rows are sorted by. */
interface ColumnKey {
  readonly accessor: string;
  /** The option that turns sorting on or off. */
  readonly toggle: string;
  /** The function that makes every column of a table sortable. */
  readonly enabledBy?: string;
  /** The options that give the column an order of its own. */
  readonly comparators: readonly string[];
}

/** For TanStack Table, MUI and AG Grid, and React Data Table. */
export const COLUMN_KEYS: readonly ColumnKey[] = [
  {
    accessor: "accessorFn",
    toggle: "enableSorting",
    enabledBy: "getSortedRowModel",
    comparators: ["sortingFn", "sortFn"],
  },
  { accessor: "valueGetter", toggle: "sortable", comparators: ["sortComparator", "comparator", "type"] },
  { accessor: "selector", toggle: "sortable", comparators: ["sortFunction"] },
];
