/** The functions whose result is parsed JSON, whatever type the caller gives it. */
export const JSON_SOURCES = {
  packages: ["@angular/common", "axios", "ky", "ofetch", "swr"],
  names: ["$fetch", "AxiosInstance", "AxiosStatic", "get", "json", "patch", "post", "put", "request", "swr", "useSWR"],
};

/** The method of a response that parses its body. */
export const PARSING_METHOD = "json";
