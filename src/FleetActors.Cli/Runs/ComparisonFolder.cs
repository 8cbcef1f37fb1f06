using FleetActors.Lab;

namespace FleetActors.Cli;

/// <summary>The files of a comparison. An older one stays until the new one is complete.</summary>
internal sealed class ComparisonFolder
{
    /// <summary>The JSON comes last, so a folder that has it is whole.</summary>
    private static readonly (string Name, Func<Comparison, string> Text)[] Files =
    [
        ("runs.csv", ComparisonCsv.Runs),
        ("variants.csv", ComparisonCsv.Variants),
        (ReportPage.FileName, comparison => ReportPage.Of(ComparisonReport.Of(comparison))),
        ("comparison.json", comparison => comparison.ToJson()),
    ];

    private readonly string path;

    public ComparisonFolder(string path, bool force)
    {
        this.path = path;
        string[] inTheWay = [.. Files.Select(file => file.Name).Where(Holds)];
        var refusal = string.IsNullOrWhiteSpace(path) || File.Exists(path) ? "is not a folder. Name a new or an existing folder."
            : Holds(RunFolder.RequestsName) && Holds(ScenarioLoader.ScenarioFile) ? "holds a run. Name another folder."
            : inTheWay is not [] && !force ? $"already holds {Words.List(inTheWay)}. Name another folder, or replace them with --force."
            : null;
        if (refusal is not null)
        {
            throw new BadInputException($"--out {Words.Quote(path)} {refusal}");
        }

        // A folder that cannot be written to should not come to light only after the last run.
        Directory.CreateDirectory(path);
        File.Create(Path.Combine(path, Path.GetRandomFileName()), 1, FileOptions.DeleteOnClose).Dispose();
    }

    public void Write(Comparison comparison)
    {
        File.Delete(Path.Combine(path, Files[^1].Name));
        Array.ForEach(Files, file => WholeFile.Write(Path.Combine(path, file.Name), file.Text(comparison)));
    }

    private bool Holds(string name) => File.Exists(Path.Combine(path, name));
}
