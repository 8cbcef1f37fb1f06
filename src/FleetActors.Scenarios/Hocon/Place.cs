namespace FleetActors.Scenarios;

/// <summary>Later layers override earlier ones.</summary>
internal enum Layer
{
    Defaults,
    File,
    CommandLine,
}

/// <param name="Folder">What its paths are relative to.</param>
internal sealed record Source(string Name, Layer Layer, IFolder Folder)
{
    public static Source File(string name, IFolder folder) => new(name, Layer.File, folder);

    public static Source Option(string name, IFolder folder) => new(name, Layer.CommandLine, folder);
}

internal readonly record struct Place(Source Source, int Line)
{
    public BadInputException Error(string problem) => new($"{this}: {problem}");

    public override string ToString() => Source.Layer == Layer.File ? $"{Source.Name}, line {Line}" : Source.Name;
}
