package piglit

import (
	"os"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

func TestPatterns(t *testing.T) {
	for _, test := range []struct {
		pattern Pattern
		name    string
		want    bool
	}{
		{"a@b", "a@b", true}, {"a@b", "a@bc", false}, {"a@*", "a@", true}, {"*", "", true},
		{"*@b*c", "a@bxc", true}, {"*@b*c", "a@bxcd", false}, {"ab*ba", "aba", false}, {"a*b*b", "ab", false},
	} {
		if diff := cmp.Diff(test.want, test.pattern.Matches(test.name)); diff != "" {
			t.Errorf("%q on %q: %s", test.pattern, test.name, diff)
		}
	}
}

func TestSets(t *testing.T) {
	sets := parseSets(setsText)
	got := []string{
		sets.of("!opengl 1.1@clear", ""), sets.of("glsl-1.30@compiler@a", "fail"), sets.of("glsl-4.00@compiler@a", "pass"),
		sets.of("arb_shader_subroutine@compiler@a", "fail"), sets.of("!opengl es 2.0@a", ""), sets.of("nv_other@a", ""),
	}
	if diff := cmp.Diff([]string{"legacy", "glsl-reject", "glsl-accept", "subroutines", "es", "extensions"}, got); diff != "" {
		t.Error(diff)
	}
}

func TestRunJudgesHowAProgramEnds(t *testing.T) {
	const passes = `echo 'PIGLIT: {"result": "pass" }'`
	for script, want := range map[string]Status{
		passes:                                    Pass,
		passes + "; exit 1":                       Fail,
		passes + "; kill -ABRT $$":                Crash,
		"echo Validation Error;" + passes:         Fail,
		"head -c 5000000 /dev/zero;" + passes:     Pass,
		`echo 'PIGLIT: {"result": "skip" }'`:      Skip,
		`echo 'PIGLIT: {"result": "different" }'`: Fail,
		"true":     Fail,
		"exit 127": Crash,
	} {
		result, err := Test{Command: []string{"sh", "-c", script}}.Run(t.Context(), os.Environ(), time.Minute)
		if diff := cmp.Diff(want, result.Status); diff != "" || err != nil {
			t.Errorf("%s: %v %s", script, err, diff)
		}
	}
	result, err := Test{Command: []string{"sh", "-c", "sleep 60; true"}}.Run(t.Context(), os.Environ(), 50*time.Millisecond)
	if diff := cmp.Diff(Timeout, result.Status); diff != "" || err != nil {
		t.Errorf("a test that hangs: %v %s", err, diff)
	}
}

func TestExpectations(t *testing.T) {
	list, err := ParseExpectations("# comment\nfail: Rounding.\n\tlines@*\n\tmended\n\tpartly@*\nvaries: A race.\n\trace\n")
	if err != nil {
		t.Fatal(err)
	}
	suite := []Test{{Name: "partly@not run"}}
	var results []Result
	var unexpected []string
	for _, row := range [][2]string{
		{"lines@a", "fail"}, {"lines@b", "pass"}, {"lines@c", "crash"}, {"mended", "pass"}, {"partly@run", "pass"},
		{"race", "timeout"}, {"new", "skip"},
	} {
		r := Result{Test: Test{Name: row[0]}, Status: Status(row[1])}
		suite, results = append(suite, r.Test), append(results, r)
		if !list.Allows(r) {
			unexpected = append(unexpected, r.Name)
		}
	}
	if diff := cmp.Diff([]string{"lines@c", "new"}, unexpected); diff != "" {
		t.Errorf("unexpected failures: %s", diff)
	}
	if diff := cmp.Diff(Expectations{{"mended", Fail, "Rounding."}}, list.Outdated(suite, results)); diff != "" {
		t.Errorf("unexpected passes: %s", diff)
	}
}

func TestExpectationsNeedAStatusAndACause(t *testing.T) {
	for _, text := range []string{"fail:\n\ta", "pass: Why.\n\ta", "\ta", "a@b"} {
		if _, err := ParseExpectations(text); err == nil {
			t.Errorf("%q was accepted", text)
		}
	}
}
