using System.Text;

namespace FleetActors.Scenarios;

/// <summary>What the user says about the files, where they cannot say it themselves.</summary>
internal sealed record TableOptions(Encoding? Legacy, DecimalMark DecimalMark, FixedKeys Popularity, FixedKeys Layout, FixedKeys Stock)
{
    /// <summary>The sheets to read from a workbook. Null means every visible one.</summary>
    public string[]? Sheets { get; init; }

    public static TableOptions From(ScenarioKeys keys) =>
        new(keys["files.encoding"].Unless("auto") is { } name ? CodePage(name) : null,
            keys["files.decimal-mark"].Choice<DecimalMark>(),
            new FixedKeys(keys, "popularity", "bin", "weight"),
            new FixedKeys(keys, "layout", "x", "y", "level", "bin"),
            new FixedKeys(keys, "stock", "sku", "quantity"));

    /// <summary>The file that a key names, or each table in the folder that it names. They are read one at a time.</summary>
    public IEnumerable<TableFile> Files(Setting key)
    {
        var folder = key.Value.At.Source.Folder;
        var path = key.Text("a path in quotes");
        return folder.Find(path) is { Count: > 0 } found ? found.Select(file => folder.Table(file, this))
            : throw key.Error($"names {Words.Quote(path)}, which is neither a file nor a folder with .csv, .tsv, .txt or .xlsx files. " +
                $"Paths are relative to {(key.Precedence == Precedence.File ? "the scenario file" : "the working directory")}.");
    }

    private static Encoding CodePage(Setting setting)
    {
        const string Rule = "a code page such as windows-1250 or shift_jis";
        var name = setting.Text(Rule);
        return CodePagesEncodingProvider.Instance.GetEncoding(name)
            ?? Array.Find(Encoding.GetEncodings(), builtIn => setting.Is(builtIn.Name))?.GetEncoding()
            ?? throw setting.MustBe(Rule);
    }
}
