namespace FleetActors.Lab;

/// <summary>The main measures as cells of text, for the terminal and the report.</summary>
internal static class ComparisonTable
{
    private static readonly (string Measure, string Title, double Scale, string Format)[] Columns =
    [
        (Measure.Retrieval, "retrieval s", 1, "N2"),
        (Measure.RetrievalP95, "95th pct. s", 1, "N1"),
        (Measure.Digging, "digging s", 1, "N2"),
        (Measure.RobotTime, "robot s/request", 1, "N1"),
        (Measure.Throughput, "served/h", 1, "N1"),
        (Measure.RobotUtilisation, "robots busy %", 100, "N1"),
    ];

    /// <summary>The means, and with several policies the paired differences.</summary>
    public static IEnumerable<TextTable> Of(Comparison comparison)
    {
        string[] head = [.. comparison.Variants[0].Swept.Keys, "policy", .. Columns.Select(column => column.Title)];
        var (labels, interval) = (head.Length - Columns.Length, comparison.Seeds == 1 ? "" : " ± 95% interval");
        yield return new TextTable($"Mean{interval}", labels, head, [.. comparison.Variants.Select(result => Row(result, Mean))]);
        string[][] changes = [.. comparison.Variants.Where(result => result.Policy != comparison.Baseline).Select(result => Row(result, Change))];
        if (changes is not [])
        {
            yield return new TextTable($"Change against {comparison.Baseline} in percent, paired by seed{interval}", labels, head, changes);
        }
    }

    private static string[] Row(VariantResult result, Func<Contrast, double, string, string> cell) =>
    [
        .. result.Swept.Values, result.Policy,
        .. Columns.Select((column, i) => result.Measures.TryGetValue(column.Measure, out var contrast) ? cell(contrast, column.Scale, column.Format)
            : i == 0 && result.Status != Status.Ok ? result.Trouble : "-"),
    ];

    private static string Mean(Contrast contrast, double scale, string format) =>
        (contrast.Value.Mean * scale).ToString(format, null) + Margin(contrast.Value, scale, format);

    private static string Change(Contrast contrast, double scale, string format) =>
        contrast.Percent is { } percent ? $"{percent.Mean:+0.0;-0.0;0.0}%{Margin(percent, 1, "N1")}" : "-";

    private static string Margin(Estimate estimate, double scale, string format) =>
        estimate.High is { } high ? " ± " + ((high - estimate.Mean) * scale).ToString(format, null) : "";
}
