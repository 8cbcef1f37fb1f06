using System.Text.Json;
using System.Text.Json.Serialization;

namespace FleetActors.Analysis;

/// <summary>
/// Puts a report, the page's scripts and the chart library into one file that needs no network. Users' text is only ever in
/// the JSON, whose encoder escapes every angle bracket.
/// </summary>
internal static class ReportPage
{
    public const string FileName = "report.html";

    private const string Prefix = "report/";
    private const string Library = "echarts.min.js";
    private const string Main = "main.js";

    public static string Of(Report report) => $"""
        <!doctype html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
        <title>FleetActors report</title>
        <style>{Read("report.css")}</style>
        </head>
        <body>
        <main><noscript>This report draws itself with JavaScript. The JSON and CSV files beside it hold its numbers.</noscript></main>
        <script id="report" type="application/json">{JsonSerializer.Serialize(report, ReportJson.Default.Report)}</script>
        <script id="licences" type="text/plain">{ReadAll(name => name.EndsWith(".txt", StringComparison.Ordinal))}</script>
        <script>{Read(Library)}</script>
        <script type="module">{ReadAll(name => name.EndsWith(".js", StringComparison.Ordinal) && name is not (Library or Main))}
        {Read(Main)}</script>
        </body>
        </html>

        """;

    private static string ReadAll(Func<string, bool> wanted) => string.Join('\n', typeof(ReportPage).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal)).Select(name => name[Prefix.Length..])
        .Where(wanted).Order(StringComparer.Ordinal).Select(Read));

    private static string Read(string name)
    {
        using var text = new StreamReader(typeof(ReportPage).Assembly.GetManifestResourceStream(Prefix + name)!);
        return text.ReadToEnd();
    }
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
[JsonSerializable(typeof(Report))]
internal sealed partial class ReportJson : JsonSerializerContext;
