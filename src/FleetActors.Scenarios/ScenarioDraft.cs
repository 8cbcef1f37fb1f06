namespace FleetActors.Scenarios;

/// <summary>A scenario while it is read: its keys, and the clean files and notes gathered so far.</summary>
internal sealed class ScenarioDraft(ScenarioKeys keys)
{
    private readonly SortedDictionary<string, string> files = new(StringComparer.Ordinal);
    private readonly List<string> notes =
        keys.EmptyFile is { } name ? [$"{name} sets no key, so this is the paper's warehouse. Check that it is the right file."] : [];

    public ScenarioKeys Keys => keys;

    /// <summary>The keys as the user gave them, before any was resolved.</summary>
    public ScenarioKeys Written { get; } = new(keys);

    public TableOptions Tables { get; } = TableOptions.From(keys);

    /// <summary>The keys that turned out to name a workbook, and so have sheets.</summary>
    public HashSet<string> Workbooks { get; } = [];

    public void Note(string note) => notes.Add(note);

    /// <summary>The tables that a key names, one at a time.</summary>
    /// <param name="sheets">Null for every visible one.</param>
    public IEnumerable<TableFile> Open(Setting key, string[]? sheets)
    {
        foreach (var file in (Tables with { Sheets = sheets }).Files(key))
        {
            Workbooks.UnionWith(file.IsText ? [] : [key.Key]);
            yield return file;
        }
    }

    /// <summary>Stores a clean copy of an input, and points its key at the copy.</summary>
    public void Keep(string key, string fileName, Action<TextWriter> write)
    {
        using var text = new StringWriter();
        write(text);
        files[fileName] = text.ToString();
        keys.Resolve(key, fileName);
    }

    public LoadedScenario Finish(Scenario scenario, OrderFileForm? orderFile)
    {
        var unused = new UnusedKeys(Written, new UnusedKeyRules(this, scenario, orderFile).Reasons());

        // These keys describe the user's files, and would misread the clean copies.
        keys.Reset("orders");
        keys.Reset("files");
        files[ScenarioLoader.ScenarioFile] = ScenarioLoader.ResolvedMark + HoconWriter.Write(keys.All);
        return new LoadedScenario(scenario, files, [.. notes, .. UnusedKeys.Notes([unused])]) { Unused = unused };
    }
}
