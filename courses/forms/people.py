"""People and groups, as an instructor edits them."""

from typing import Any

from django import forms
from django.db import transaction
from django.utils.translation import gettext_lazy as _

from accounts.models import User
from accounts.names import album_key
from courses.models import Course, Group, Invitation, Membership, Role
from courses.placeholders import create_membership


class PersonForm(forms.ModelForm[Membership]):
    """Adds a member, or edits the course's details of one. A real account is never changed."""

    first_name = forms.CharField(label=_("First name"), max_length=150, required=False)
    last_name = forms.CharField(label=_("Last name"), max_length=150)
    role = forms.ChoiceField(
        label=_("role"), choices=[(role.value, role.label) for role in (Role.STUDENT, Role.INSTRUCTOR)]
    )

    class Meta:
        model = Membership
        fields = ["first_name", "last_name", "email", "student_number", "group"]
        labels = {"group": _("Group")}

    def __init__(self, course: Course, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.course = course
        group = self.fields["group"]
        assert isinstance(group, forms.ModelChoiceField)
        group.queryset = course.groups.all()
        group.choices = lambda: [("", "—"), *((each.pk, each.name) for each in course.groups.alphabetical())]
        if self.instance.pk:
            del self.fields["role"]
            for name in ("first_name", "last_name"):
                self.initial[name] = getattr(self.instance.name, name)
                self.fields[name].required &= self.instance.user.is_placeholder
                # An instructor signs grades with the name of their own account.
                if self.instance.role == Role.INSTRUCTOR and not self.instance.user.is_placeholder:
                    del self.fields[name]

    def clean(self) -> None:
        super().clean()
        others = self.course.memberships.exclude(pk=self.instance.pk).filter(came_by_code=False)
        for name, key in (("email", str.lower), ("student_number", album_key)):
            value = key(self.cleaned_data.get(name, "")) if name in self.changed_data else ""
            if value and (holder := next((one for one in others if key(getattr(one, name)) == value), None)):
                self.add_error(name, _("%(name)s is already listed with this.") % {"name": holder})

    @transaction.atomic
    def save(self, commit: bool = True) -> Membership:
        details = dict(self.cleaned_data)
        if not self.instance.pk:
            return create_membership(self.course, **details)
        if names := {key: details.pop(key) for key in ("first_name", "last_name") if key in details}:
            User.objects.filter(pk=self.instance.user_id, is_placeholder=True).update(**names)
            if any(names.values()) and self.instance.role != Role.INSTRUCTOR:
                details |= names
        if "email" in self.changed_data:
            # The link may have gone to the wrong person.
            Invitation.objects.filter(membership=self.instance).delete()
        self.instance.save(update_fields=list(details))
        return self.instance


class GroupForm(forms.ModelForm[Group]):
    class Meta:
        model = Group
        fields = ["name"]

    def clean_name(self) -> str:
        name: str = self.cleaned_data["name"]
        if self.instance.course.groups.filter(name=name).exclude(pk=self.instance.pk).exists():
            raise forms.ValidationError(_("There is already a group with this name."))
        return name


class JoinForm(forms.Form):
    student_number = forms.CharField(
        label=_("student number"),
        max_length=32,
        required=False,
        help_text=_("It goes on your report's title page, and helps to find you on the class list."),
    )
