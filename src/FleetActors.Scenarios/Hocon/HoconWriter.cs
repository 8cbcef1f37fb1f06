using System.Text.Json;

namespace FleetActors.Scenarios;

internal static class HoconWriter
{
    private const int LongestInlineList = 100;

    /// <summary>One key a line, grouped by the first part of its name.</summary>
    public static string Write(IEnumerable<Setting> settings) =>
        string.Concat(settings.GroupBy(setting => setting.Key.Split('.')[0]).Select(group => group.First().Key == group.Key
            ? Line("", group.Key, group.First().Value)
            : $"{group.Key} {{\n{string.Concat(group.Select(s => Line("  ", s.Key[(group.Key.Length + 1)..], s.Value)))}}}\n"));

    public static string Inline(HoconValue value) => value switch
    {
        HoconList list => $"[{Words.List(list.Items.Select(Inline))}]",
        HoconObject group => $"{{ {Words.List(group.Fields.Select(field => $"{field.Name} = {Inline(field.Value)}"))} }}",
        _ => Quoted(((HoconText)value).Text),
    };

    private static string Line(string indent, string name, HoconValue value)
    {
        var text = Inline(value);
        return value is HoconList list && text.Length > LongestInlineList
            ? $"{indent}{name} = [\n{string.Concat(list.Items.Select(item => $"{indent}  {Inline(item)}\n"))}{indent}]\n"
            : $"{indent}{name} = {text}\n";
    }

    private static string Quoted(string text) =>
        text is not ("" or "null") && text.All(c => char.IsAsciiLetterOrDigit(c) || c is '.' or '-') ? text
            : $"\"{JsonEncodedText.Encode(text)}\"";
}
