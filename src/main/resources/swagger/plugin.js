// Makes Swagger UI quick to try: it folds a route's many query parameters away, and supplies an
// example where the body is a file, which an OpenAPI document cannot hold.
// biome-ignore lint/correctness/noUnusedVariables: Swagger UI calls it by its name.
function TerminPlugin({ React, getSystem }) {
  const { createElement, Fragment, useEffect, useState } = React;
  const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
  const MAX_UNFOLDED = 5;

  const foldingQuery = (Parameters) => (props) => {
    const [unfolded, setUnfolded] = useState(false);
    const others = props.parameters.filter((parameter) => parameter.get("in") !== "query");
    const count = props.parameters.size - others.size;
    if (count <= MAX_UNFOLDED) return createElement(Parameters, props);
    const toggle = createElement(
      "button",
      { className: "btn", "aria-expanded": unfolded, onClick: () => setUnfolded(!unfolded) },
      `${unfolded ? "Hide" : "Show"} the ${count} optional query parameters`,
    );
    return createElement(
      "div",
      { className: unfolded || others.size > 0 ? "" : "folded" },
      createElement("style", null, ".folded .parameters-container { display: none }"),
      createElement("div", { className: "opblock-description-wrapper" }, toggle),
      createElement(Parameters, unfolded ? props : { ...props, parameters: others }),
    );
  };

  /** The route's own template, or null while the service still wants a key. */
  async function workbook({ specPath }, key) {
    const server = getSystem().oas3Selectors.selectedServer().replace(/\/$/, "");
    const headers = { Accept: XLSX, ...(key && { Authorization: `Bearer ${key}` }) };
    const answer = await fetch(server + specPath.get(1).replace(/[^/]+$/, "template"), { headers });
    return answer.ok ? new File([await answer.blob()], "example.xlsx") : null;
  }

  async function textFile({ requestBody }) {
    const text = requestBody.getIn(["content", "text/plain"]);
    const content = text.get("example") ?? text.get("examples").first().get("value");
    return new File([content], "example.txt");
  }

  const withExampleFile = (RequestBody) => (props) => {
    const { contentType: type, requestBodyValue: body } = props;
    const isForm = type === "multipart/form-data";
    const file = isForm ? body?.getIn?.(["file", "value"]) : body;
    const lacksFile = props.isExecute && (isForm || type === XLSX) && !(file instanceof File);
    const key = getSystem().authSelectors.authorized().getIn(["apiKey", "value"]);
    const [example, setExample] = useState();
    useEffect(() => {
      if (!lacksFile) return undefined;
      let wanted = true;
      (isForm ? textFile(props) : workbook(props, key)).then((made) => {
        if (!wanted || !made) return;
        setExample(made);
        props.onChange(made, isForm ? ["file"] : undefined);
      });
      return () => (wanted = false);
    }, [lacksFile, type, key]);
    const note = example && example === file && `Unless you choose a file, ${file.name} is sent.`;
    return createElement(
      Fragment,
      null,
      createElement(RequestBody, { ...props, key: type }),
      note && createElement("p", null, note),
    );
  };

  /** A type with a charset is listed for client generators. Swagger UI cannot encode it. */
  const withPlainTypes = (Choice) => (props) => {
    const contentTypes = props.contentTypes?.filter((type) => !type.includes(";")).toList();
    return createElement(Choice, { ...props, contentTypes });
  };

  /** Swagger UI would keep the body of one content type for the next. */
  const startingAfresh = (setType) => (change) => {
    const { oas3Actions, oas3Selectors, specSelectors } = getSystem();
    const { pathMethod, value: type } = change;
    if (oas3Selectors.requestContentType(...pathMethod)) {
      const examples = ["paths", ...pathMethod, "requestBody", "content", type, "examples"];
      oas3Actions.setRequestBodyValue({ pathMethod, value: undefined });
      oas3Actions.setRetainRequestBodyValueFlag({ pathMethod, value: false });
      oas3Actions.setActiveExamplesMember({
        pathMethod,
        contextType: "requestBody",
        contextName: "requestBody",
        name: specSelectors.specJson().getIn(examples)?.keySeq().first(),
      });
    }
    return setType(change);
  };

  return {
    wrapComponents: {
      parameters: foldingQuery,
      RequestBody: withExampleFile,
      contentType: withPlainTypes,
    },
    statePlugins: { oas3: { wrapActions: { setRequestContentType: startingAfresh } } },
  };
}
