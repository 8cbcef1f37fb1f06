namespace FleetActors;

/// <summary>Writes a scenario for the user to edit.</summary>
internal static class NewScenarioFile
{
    public static void Write(string path, string text, bool replace)
    {
        if (string.IsNullOrWhiteSpace(Path.GetFileNameWithoutExtension(path)) || path[0] == '-' || Directory.Exists(path))
        {
            throw new BadInputException($"{Words.Quote(path)} is no name for a scenario file. Use one such as hall.conf.");
        }

        if (File.Exists(path) && !replace)
        {
            throw new BadInputException($"{path} exists. Choose another name, or replace it with --force.");
        }

        File.WriteAllText(path, text);
    }
}
