import { installCommands, packagesRoute, tarballs } from "@cone-regression/publishing/install-commands.ts";
import useDocusaurusContext from "@docusaurus/useDocusaurusContext";
import useIsBrowser from "@docusaurus/useIsBrowser";
import CodeBlock from "@theme/CodeBlock";
import { Fragment, type ReactNode } from "react";

/** The commands that install the packages from this site, wherever it turns out to be served. */
export default function InstallCommands(): ReactNode {
  const { url, baseUrl } = useDocusaurusContext().siteConfig;
  const origin = useIsBrowser() ? location.origin : url;
  return (
    <div data-install>
      <CodeBlock language="bash">{installCommands(origin + baseUrl, []).join("\n")}</CodeBlock>
      <p>
        In Windows PowerShell, write <code>curl.exe</code> for <code>curl</code>. You can also save the files
        from your browser:{" "}
        {Object.values(tarballs).map((file, index) => (
          <Fragment key={file}>
            {index > 0 && ", "}
            <a href={baseUrl + packagesRoute + file} download>
              {file}
            </a>
          </Fragment>
        ))}
        .
      </p>
    </div>
  );
}
