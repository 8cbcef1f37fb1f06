using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace FleetActors.Viewer;

/// <summary>Rows hold whole numbers and whole microseconds, which are much quicker to write as integers than as doubles.</summary>
internal sealed class TrackRowConverter : JsonConverter<double[]>
{
    private const int Million = 1_000_000;

    public override double[] Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException();

    public override void Write(Utf8JsonWriter writer, double[] value, JsonSerializerOptions options)
    {
        Span<char> digits = stackalloc char[SecondsText.Longest];
        Span<byte> text = stackalloc byte[SecondsText.Longest];
        writer.WriteStartArray();
        foreach (var number in value)
        {
            var millionths = (long)Math.Round(number * Million);
            if (number == (int)number)
            {
                writer.WriteNumberValue((int)number);
            }
            else if (number is > 0 and < int.MaxValue && (double)millionths / Million == number)
            {
                var length = Encoding.ASCII.GetBytes(SecondsText.Of(new SimTime(millionths), digits), text);
                writer.WriteRawValue(text[..length], skipInputValidation: true);
            }
            else
            {
                writer.WriteNumberValue(number);
            }
        }

        writer.WriteEndArray();
    }
}
