using System.Text.Json;

namespace FleetActors.Analysis;

/// <summary>A small result as a JSON file, in the style of summary.json.</summary>
internal static class JsonText
{
    private static readonly JsonSerializerOptions Style =
        new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower, WriteIndented = true, NewLine = "\n" };

    public static string Of<T>(T result) => JsonSerializer.Serialize(result, Style) + "\n";
}
